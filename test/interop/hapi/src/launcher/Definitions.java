package launcher;

import ca.uhn.fhir.context.FhirContext;
import ca.uhn.fhir.context.support.DefaultProfileValidationSupport;
import ca.uhn.fhir.context.support.IValidationSupport;
import ca.uhn.fhir.context.support.ValidationSupportContext;
import ca.uhn.fhir.rest.api.EncodingEnum;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hl7.fhir.common.hapi.validation.support.CommonCodeSystemsTerminologyService;
import org.hl7.fhir.common.hapi.validation.support.InMemoryTerminologyServerValidationSupport;
import org.hl7.fhir.common.hapi.validation.support.PrePopulatedValidationSupport;
import org.hl7.fhir.common.hapi.validation.support.SnapshotGeneratingValidationSupport;
import org.hl7.fhir.common.hapi.validation.support.ValidationSupportChain;
import org.hl7.fhir.instance.model.api.IBaseResource;
import org.hl7.fhir.r4.model.CodeSystem;
import org.hl7.fhir.r4.model.Resource;
import org.hl7.fhir.r4.model.StructureDefinition;
import org.hl7.fhir.r4.model.StructureDefinition.StructureDefinitionKind;
import org.hl7.fhir.r4.model.ValueSet;

/** R4 and a folder's profiles and terminology. Nothing in the chain uses the network. */
final class Definitions {
  final List<StructureDefinition> profiles = new ArrayList<>();
  final List<Resource> terminology = new ArrayList<>();
  /** The profiles whose snapshot could not be made, each with the reason. */
  final List<String> failures = new ArrayList<>();
  final IValidationSupport support;

  Definitions(FhirContext fhir, Path folder) throws IOException {
    for (IBaseResource resource : resourcesIn(fhir, folder)) {
      if (resource instanceof StructureDefinition profile && profile.getKind() != StructureDefinitionKind.LOGICAL) {
        profiles.add(profile);
      } else if (resource instanceof ValueSet || resource instanceof CodeSystem) {
        terminology.add((Resource) resource);
      }
    }
    IValidationSupport withDifferentials = chain(fhir);
    for (StructureDefinition profile : profiles) addSnapshot(profile, withDifferentials);
    support = chain(fhir);
  }

  /** Over copies, because HAPI caches its R5 form of a profile on the object, and would miss a snapshot added later. */
  private IValidationSupport chain(FhirContext fhir) {
    PrePopulatedValidationSupport loaded = new PrePopulatedValidationSupport(fhir);
    Stream.concat(profiles.stream(), terminology.stream()).forEach(resource -> loaded.addResource(resource.copy()));
    return new ValidationSupportChain(
        new DefaultProfileValidationSupport(fhir),
        loaded,
        new CommonCodeSystemsTerminologyService(fhir),
        new InMemoryTerminologyServerValidationSupport(fhir),
        new SnapshotGeneratingValidationSupport(fhir));
  }

  private void addSnapshot(StructureDefinition profile, IValidationSupport chain) {
    if (profile.hasSnapshot()) return;
    try {
      var generated = (StructureDefinition) chain.generateSnapshot(
          new ValidationSupportContext(chain), profile.copy(), profile.getUrl(), null, profile.getName());
      profile.setSnapshot(generated.getSnapshot());
      if (!profile.hasSnapshot()) failures.add(profile.getUrl() + ": the snapshot is empty");
    } catch (RuntimeException failure) {
      failures.add(profile.getUrl() + ": " + failure.getMessage());
    }
  }

  private static List<IBaseResource> resourcesIn(FhirContext fhir, Path folder) throws IOException {
    List<IBaseResource> resources = new ArrayList<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(path -> path.toString().matches(".*\\.(xml|json)")).sorted().toList()) {
        String text = Files.readString(file).replace("\uFEFF", "");
        if (!text.matches("(?s).*(<|\"resourceType\"\\s*:\\s*\")(StructureDefinition|ValueSet|CodeSystem)\\b.*")) continue;
        try {
          resources.add(EncodingEnum.detectEncoding(text).newParser(fhir).parseResource(text));
        } catch (RuntimeException failure) {
          throw new IOException("Cannot read " + file, failure);
        }
      }
    }
    return resources;
  }
}
