import { createHmac, randomBytes } from 'node:crypto';

const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;
/** An SSIN, bare or as it is printed (85.07.30-033.28), that is not part of a longer hexadecimal id. */
const NATIONAL_NUMBER = /(?<![0-9a-f]{2}|\d)\d\d[.-]?\d\d[.-]?\d\d[.-]?\d{3}[.-]?\d\d(?![0-9a-f])/i;

export const holdsNationalNumber = (text: string): boolean => NATIONAL_NUMBER.test(text) && !UUID.test(text);

/** Keeps personal data out of the audit line. The hash is keyed: there are few enough national numbers to try all. */
export class Pseudonyms {
  constructor(private readonly key: string | Buffer = randomBytes(32)) {}

  /** Issuers use national numbers and e-mail addresses as subjects, so only what is plainly neither passes. */
  subject(subject: string): string {
    const isPlain = /^[\w.:|-]{1,64}$/.test(subject) && subject.replace(/\D/g, '').length < 8;
    return isPlain || UUID.test(subject) ? subject : this.hash(subject);
  }

  /** Some FHIR servers let a patient's id be their national number. */
  resource(reference: string): string {
    const idAt = reference.indexOf('/') + 1;
    const id = reference.slice(idAt);
    return holdsNationalNumber(id) ? reference.slice(0, idAt) + this.hash(id) : reference;
  }

  private hash(text: string): string {
    return `hmac:${createHmac('sha256', this.key).update(text).digest('hex').slice(0, 32)}`;
  }
}
