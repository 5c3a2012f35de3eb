<?xml version="1.0" encoding="UTF-8"?>
<Bundle xmlns="http://hl7.org/fhir">
  <identifier>
    <system value="https://example.org/reports"/>
    <value value="2025-0412"/>
  </identifier>
  <type value="document"/>
  <timestamp value="2025-05-06T14:00:00+02:00"/>
  <entry>
    <fullUrl value="urn:uuid:77d0c5bd-4033-8348-a3ac-f7d5a5e9bf52"/>
    <resource>
      <Composition>
        <id value="77d0c5bd-4033-8348-a3ac-f7d5a5e9bf52"/>
        <language value="en"/>
        <text>
          <status value="generated"/>
          <div xmlns="http://www.w3.org/1999/xhtml"><h1>Laboratory report</h1><p>Bram Hoste, 1988-02-15</p><p>Wouter Claessens, 2025-05-06T14:00:00+02:00, Final</p></div>
        </text>
        <status value="final"/>
        <type>
          <coding>
            <system value="http://loinc.org"/>
            <code value="60591-5"/>
          </coding>
        </type>
        <subject>
          <reference value="urn:uuid:4766aefa-3f80-890c-aa4f-43a335464519"/>
        </subject>
        <date value="2025-05-06T14:00:00+02:00"/>
        <author>
          <reference value="urn:uuid:e1945d12-b32c-8fe7-aa8b-f932012e78f9"/>
        </author>
        <title value="Laboratory report"/>
        <section>
          <title value="Allergies and intolerances"/>
          <code>
            <coding>
              <system value="http://loinc.org"/>
              <code value="48765-2"/>
            </coding>
          </code>
          <text>
            <status value="generated"/>
            <div xmlns="http://www.w3.org/1999/xhtml"><p>None known</p></div>
          </text>
          <emptyReason>
            <coding>
              <system value="http://terminology.hl7.org/CodeSystem/list-empty-reason"/>
              <code value="nilknown"/>
            </coding>
          </emptyReason>
        </section>
        <section>
          <title value="Laboratory results"/>
          <code>
            <coding>
              <system value="http://loinc.org"/>
              <code value="30954-2"/>
            </coding>
          </code>
          <text>
            <status value="generated"/>
            <div xmlns="http://www.w3.org/1999/xhtml"><ul><li>Electrolytes (2025-05-06T08:15:00+02:00)<ul><li>Sodium: 140 mmol/L</li><li>Potassium: 5.40 mmol/L, High</li></ul></li></ul></div>
          </text>
          <entry>
            <reference value="urn:uuid:761a9f72-e66e-86a9-a937-819d167171ce"/>
          </entry>
        </section>
      </Composition>
    </resource>
  </entry>
  <entry>
    <fullUrl value="urn:uuid:4766aefa-3f80-890c-aa4f-43a335464519"/>
    <resource>
      <Patient>
        <id value="4766aefa-3f80-890c-aa4f-43a335464519"/>
        <meta>
          <profile value="https://fhir.healthdata.be/StructureDefinition/HdBe-Patient"/>
        </meta>
        <identifier>
          <system value="https://www.ehealth.fgov.be/standards/fhir/core/NamingSystem/ssin"/>
          <value value="88021512328"/>
        </identifier>
        <name>
          <use value="official"/>
          <family value="Hoste">
            <extension url="http://hl7.org/fhir/StructureDefinition/humanname-own-name">
              <valueString value="Hoste"/>
            </extension>
          </family>
          <given value="Bram">
            <extension url="http://hl7.org/fhir/StructureDefinition/iso21090-EN-qualifier">
              <valueCode value="BR"/>
            </extension>
          </given>
        </name>
        <gender value="male"/>
        <birthDate value="1988-02-15"/>
        <address>
          <extension url="http://hl7.org/fhir/StructureDefinition/language">
            <valueCode value="nl"/>
          </extension>
          <line value="Lindekaai 5">
            <extension url="http://hl7.org/fhir/StructureDefinition/iso21090-ADXP-streetName">
              <valueString value="Lindekaai"/>
            </extension>
            <extension url="http://hl7.org/fhir/StructureDefinition/iso21090-ADXP-houseNumber">
              <valueString value="5"/>
            </extension>
          </line>
          <city value="Gent"/>
          <postalCode value="9000"/>
          <country value="BE"/>
        </address>
      </Patient>
    </resource>
  </entry>
  <entry>
    <fullUrl value="urn:uuid:3ece0c24-1d92-80ae-a608-79b372a8eba3"/>
    <resource>
      <Practitioner>
        <id value="3ece0c24-1d92-80ae-a608-79b372a8eba3"/>
        <meta>
          <profile value="https://fhir.healthdata.be/StructureDefinition/HdBe-HealthProfessional-Practitioner"/>
        </meta>
        <identifier>
          <system value="https://www.ehealth.fgov.be/standards/fhir/core/NamingSystem/nihdi"/>
          <value value="18345668004"/>
        </identifier>
        <name>
          <use value="official"/>
          <family value="Claessens">
            <extension url="http://hl7.org/fhir/StructureDefinition/humanname-own-name">
              <valueString value="Claessens"/>
            </extension>
          </family>
          <given value="Wouter">
            <extension url="http://hl7.org/fhir/StructureDefinition/iso21090-EN-qualifier">
              <valueCode value="BR"/>
            </extension>
          </given>
        </name>
      </Practitioner>
    </resource>
  </entry>
  <entry>
    <fullUrl value="urn:uuid:e1945d12-b32c-8fe7-aa8b-f932012e78f9"/>
    <resource>
      <PractitionerRole>
        <id value="e1945d12-b32c-8fe7-aa8b-f932012e78f9"/>
        <meta>
          <profile value="https://fhir.healthdata.be/StructureDefinition/HdBe-HealthProfessional-PractitionerRole"/>
        </meta>
        <practitioner>
          <reference value="urn:uuid:3ece0c24-1d92-80ae-a608-79b372a8eba3"/>
        </practitioner>
      </PractitionerRole>
    </resource>
  </entry>
  <entry>
    <fullUrl value="urn:uuid:ebccb93b-bf89-82b4-ac0d-41087777c145"/>
    <resource>
      <Observation>
        <id value="ebccb93b-bf89-82b4-ac0d-41087777c145"/>
        <meta>
          <profile value="https://fhir.healthdata.be/StructureDefinition/HdBe-LaboratoryTestResult"/>
        </meta>
        <status value="final"/>
        <category>
          <coding>
            <system value="http://terminology.hl7.org/CodeSystem/observation-category"/>
            <code value="laboratory"/>
          </coding>
        </category>
        <code>
          <coding>
            <system value="http://loinc.org"/>
            <code value="2951-2"/>
          </coding>
          <text value="Sodium"/>
        </code>
        <subject>
          <reference value="urn:uuid:4766aefa-3f80-890c-aa4f-43a335464519"/>
        </subject>
        <effectiveDateTime value="2025-05-06T08:15:00+02:00"/>
        <valueQuantity>
          <value value="140"/>
          <unit value="mmol/L"/>
          <system value="http://unitsofmeasure.org"/>
          <code value="mmol/L"/>
        </valueQuantity>
        <referenceRange>
          <low>
            <value value="135"/>
            <unit value="mmol/L"/>
            <system value="http://unitsofmeasure.org"/>
            <code value="mmol/L"/>
          </low>
          <high>
            <value value="145"/>
            <unit value="mmol/L"/>
            <system value="http://unitsofmeasure.org"/>
            <code value="mmol/L"/>
          </high>
        </referenceRange>
      </Observation>
    </resource>
  </entry>
  <entry>
    <fullUrl value="urn:uuid:e4515af1-0b32-8b53-af96-bac1d26cef19"/>
    <resource>
      <Observation>
        <id value="e4515af1-0b32-8b53-af96-bac1d26cef19"/>
        <meta>
          <profile value="https://fhir.healthdata.be/StructureDefinition/HdBe-LaboratoryTestResult"/>
        </meta>
        <status value="final"/>
        <category>
          <coding>
            <system value="http://terminology.hl7.org/CodeSystem/observation-category"/>
            <code value="laboratory"/>
          </coding>
        </category>
        <code>
          <coding>
            <system value="http://loinc.org"/>
            <code value="2823-3"/>
          </coding>
          <text value="Potassium"/>
        </code>
        <subject>
          <reference value="urn:uuid:4766aefa-3f80-890c-aa4f-43a335464519"/>
        </subject>
        <effectiveDateTime value="2025-05-06T08:15:00+02:00"/>
        <valueQuantity>
          <value value="5.40"/>
          <unit value="mmol/L"/>
          <system value="http://unitsofmeasure.org"/>
          <code value="mmol/L"/>
        </valueQuantity>
        <interpretation>
          <coding>
            <system value="http://snomed.info/sct"/>
            <code value="281302008"/>
          </coding>
          <coding>
            <system value="http://terminology.hl7.org/CodeSystem/v3-ObservationInterpretation"/>
            <code value="H"/>
          </coding>
        </interpretation>
        <referenceRange>
          <low>
            <value value="3.50"/>
            <unit value="mmol/L"/>
            <system value="http://unitsofmeasure.org"/>
            <code value="mmol/L"/>
          </low>
          <high>
            <value value="5.10"/>
            <unit value="mmol/L"/>
            <system value="http://unitsofmeasure.org"/>
            <code value="mmol/L"/>
          </high>
        </referenceRange>
      </Observation>
    </resource>
  </entry>
  <entry>
    <fullUrl value="urn:uuid:761a9f72-e66e-86a9-a937-819d167171ce"/>
    <resource>
      <Observation>
        <id value="761a9f72-e66e-86a9-a937-819d167171ce"/>
        <meta>
          <profile value="https://fhir.healthdata.be/StructureDefinition/HdBe-LaboratoryTestResult"/>
        </meta>
        <status value="final"/>
        <category>
          <coding>
            <system value="http://terminology.hl7.org/CodeSystem/observation-category"/>
            <code value="laboratory"/>
          </coding>
        </category>
        <code>
          <coding>
            <system value="http://loinc.org"/>
            <code value="24326-1"/>
          </coding>
          <text value="Electrolytes"/>
        </code>
        <subject>
          <reference value="urn:uuid:4766aefa-3f80-890c-aa4f-43a335464519"/>
        </subject>
        <effectiveDateTime value="2025-05-06T08:15:00+02:00"/>
        <hasMember>
          <reference value="urn:uuid:ebccb93b-bf89-82b4-ac0d-41087777c145"/>
        </hasMember>
        <hasMember>
          <reference value="urn:uuid:e4515af1-0b32-8b53-af96-bac1d26cef19"/>
        </hasMember>
      </Observation>
    </resource>
  </entry>
</Bundle>
