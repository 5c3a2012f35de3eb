import { enumeration } from '../core/enumeration.js';

export const Gender = enumeration('Gender', 'The gender in administrative records.', {
  MALE: ['male', 'Male', 'Man', 'Homme'],
  FEMALE: ['female', 'Female', 'Vrouw', 'Femme'],
  OTHER: ['other', 'Other', 'Anders', 'Autre'],
  UNKNOWN: ['unknown', 'Unknown', 'Onbekend', 'Inconnu'],
});

export const IdentifierUse = enumeration('IdentifierUse', 'What an identifier is used for.', {
  USUAL: ['usual', 'Usual', 'Gebruikelijk', 'Usuel'],
  OFFICIAL: ['official', 'Official', 'Officieel', 'Officiel'],
  TEMPORARY: ['temp', 'Temporary', 'Tijdelijk', 'Temporaire'],
  SECONDARY: ['secondary', 'Secondary', 'Secundair', 'Secondaire'],
  OLD: ['old', 'Former', 'Voormalig', 'Ancien'],
});

export const NameUse = enumeration('NameUse', 'What a name is used for.', {
  OFFICIAL: ['official', 'Official name', 'Officiële naam', 'Nom officiel'],
  USUAL: ['usual', 'Usual name', 'Roepnaam', 'Nom usuel'],
  TEMPORARY: ['temp', 'Temporary name', 'Tijdelijke naam', 'Nom temporaire'],
  NICKNAME: ['nickname', 'Nickname', 'Bijnaam', 'Surnom'],
  ANONYMOUS: ['anonymous', 'Pseudonym', 'Pseudoniem', 'Pseudonyme'],
  OLD: ['old', 'Former name', 'Vroegere naam', 'Ancien nom'],
  MAIDEN: ['maiden', 'Name before marriage', 'Naam voor het huwelijk', 'Nom de naissance'],
});

// prettier-ignore
export const NameUsage = enumeration('NameUsage', 'Which last names a person goes by, and in which order.', {
  OWN: ['NL1', 'Own name', 'Eigen naam', 'Nom propre'],
  PARTNER: ['NL2', "Partner's name", 'Naam van de partner', 'Nom du partenaire'],
  PARTNER_THEN_OWN: ['NL3', "Partner's name, then own name", 'Naam van de partner, dan eigen naam', 'Nom du partenaire, puis nom propre'],
  OWN_THEN_PARTNER: ['NL4', "Own name, then partner's name", 'Eigen naam, dan naam van de partner', 'Nom propre, puis nom du partenaire'],
  UNKNOWN: ['UNK', 'Unknown', 'Onbekend', 'Inconnu'],
});

export const ContactSystem = enumeration('ContactSystem', 'A way to reach someone.', {
  PHONE: ['phone', 'Phone', 'Telefoon', 'Téléphone'],
  EMAIL: ['email', 'Email', 'E-mail', 'E-mail'],
  FAX: ['fax', 'Fax', 'Fax', 'Fax'],
  PAGER: ['pager', 'Pager', 'Semafoon', 'Sémaphone'],
  URL: ['url', 'Website', 'Website', 'Site web'],
  SMS: ['sms', 'Text message', 'Sms', 'SMS'],
  OTHER: ['other', 'Other', 'Anders', 'Autre'],
});

export const ContactUse = enumeration('ContactUse', 'What a phone number or email address is for.', {
  HOME: ['home', 'Home', 'Privé', 'Privé'],
  WORK: ['work', 'Work', 'Werk', 'Travail'],
  MOBILE: ['mobile', 'Mobile', 'Mobiel', 'Mobile'],
  TEMPORARY: ['temp', 'Temporary', 'Tijdelijk', 'Temporaire'],
  OLD: ['old', 'Former', 'Voormalig', 'Ancien'],
});

export const AddressUse = enumeration('AddressUse', 'What an address is for.', {
  HOME: ['home', 'Home', 'Thuis', 'Domicile'],
  WORK: ['work', 'Work', 'Werk', 'Travail'],
  TEMPORARY: ['temp', 'Temporary', 'Tijdelijk', 'Temporaire'],
  OLD: ['old', 'Former', 'Voormalig', 'Ancienne'],
  BILLING: ['billing', 'Billing', 'Facturatie', 'Facturation'],
});

export const AddressType = enumeration('AddressType', 'Whether an address is for post, for visits, or both.', {
  POSTAL: ['postal', 'Postal address', 'Postadres', 'Adresse postale'],
  PHYSICAL: ['physical', 'Visiting address', 'Bezoekadres', 'Adresse physique'],
  BOTH: ['both', 'Postal and visiting address', 'Post- en bezoekadres', 'Adresse postale et physique'],
});

export const HouseNumberIndication = enumeration('HouseNumberIndication', 'How a place lies to its house number.', {
  NEAR: ['by', 'Near', 'Bij', 'Près de'],
  OPPOSITE: ['to', 'Opposite', 'Tegenover', 'En face de'],
});
