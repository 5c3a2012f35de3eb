package launcher;

import ca.uhn.fhir.context.FhirContext;
import ca.uhn.fhir.validation.FhirValidator;
import ca.uhn.fhir.validation.SingleValidationMessage;
import ca.uhn.fhir.validation.ValidationOptions;
import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hl7.fhir.common.hapi.validation.validator.FhirInstanceValidator;

/** POST validates a resource in JSON or XML, against `?profile=` too. GET says what was loaded. */
final class ValidatorServlet extends HttpServlet {
  public record Issue(String severity, String id, String path, String message) {}

  private final ObjectMapper json = new ObjectMapper();
  private final Definitions definitions;
  private final FhirValidator validator;

  ValidatorServlet(Path folder) throws IOException {
    FhirContext fhir = FhirContext.forR4();
    definitions = new Definitions(fhir, folder);
    validator = fhir.newValidator().registerValidatorModule(new FhirInstanceValidator(definitions.support));
  }

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
    send(response, Map.of(
        "profiles", definitions.profiles.size(),
        "terminology", definitions.terminology.size(),
        "failures", definitions.failures));
  }

  @Override
  protected void doPost(HttpServletRequest request, HttpServletResponse response) throws IOException {
    String text = new String(request.getInputStream().readAllBytes(), StandardCharsets.UTF_8).replaceFirst("^\uFEFF", "");
    ValidationOptions options = new ValidationOptions().addProfileIfNotBlank(request.getParameter("profile"));
    try {
      long start = System.nanoTime();
      List<SingleValidationMessage> messages = validator.validateWithResult(text, options).getMessages();
      double milliseconds = (System.nanoTime() - start) / 1e6;
      send(response, Map.of("milliseconds", milliseconds, "issues", messages.stream().map(this::issueOf).toList()));
    } catch (RuntimeException | Error crash) {
      // A crash is no verdict, so it must not look like a refusal.
      response.setStatus(HttpServletResponse.SC_INTERNAL_SERVER_ERROR);
      send(response, Map.of("crash", crash.toString()));
    }
  }

  private Issue issueOf(SingleValidationMessage message) {
    return new Issue(
        message.getSeverity().getCode(), message.getMessageId(), message.getLocationString(), message.getMessage());
  }

  private void send(HttpServletResponse response, Object body) throws IOException {
    response.setContentType("application/json");
    json.writeValue(response.getOutputStream(), body);
  }
}
