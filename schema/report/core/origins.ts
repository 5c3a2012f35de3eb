import type { Issue } from '../../../src/fhir/issue.js';

const FHIR_PATH = /\bBundle(?:\.\w+(?:\[(?:\d+|x)\])?(?::[\w-]+)?)+/g;
const ENTRY_URL = /urn:uuid:[0-9a-f-]{36}/g;
const LAST_STEP = /(?:\.[^.[]*|\[[^\]]*\])$/;
const CHOICE = /\.(value|effective|onset|abatement|performed|occurrence|dose|rate|collected|due|detail)[A-Z]\w*$/;

/** Which input field each generated element came from. */
export class Origins {
  private readonly fields = new Map<string, string>();

  constructor(private readonly root: string) {}

  /** The first note stands: a value is noted before the extensions that share its path. */
  note(place: string, field: string): void {
    const path = withoutUnderscores(place);
    for (const key of [path, path.replace(CHOICE, '.$1')]) {
      if (!this.fields.has(key)) this.fields.set(key, field);
    }
  }

  /** The field of this element, or else of the nearest one around it. */
  nearest(fhirPath: string): string {
    let path = withoutUnderscores(fhirPath).replace(/\[x\]|:[\w-]+/g, '');
    while (!this.fields.has(path) && LAST_STEP.test(path)) path = path.replace(LAST_STEP, '');
    return this.fields.get(path) ?? this.root;
  }

  toInputIssue(issue: Issue): Issue {
    if (issue.path?.startsWith(this.root)) return issue;
    const message = issue.message
      .replace(FHIR_PATH, (path) => this.nearest(path))
      .replace(ENTRY_URL, (url) => this.fields.get(url) ?? url);
    return { ...issue, message, path: this.nearest(issue.path ?? '') };
  }
}

function withoutUnderscores(path: string): string {
  return path.replaceAll('._', '.');
}
