import { Option, type Command } from 'commander';
import { flagFor, variableFor, type Setting } from '../server/settings/table.js';

/** Declares a flag for each setting. The values stay text: `readSettings` checks flags and variables alike. */
export function addOptions(command: Command, table: Record<string, Setting>): Command {
  for (const [name, { kind, help, default: preset }] of Object.entries(table)) {
    const shown = typeof preset === 'string' || typeof preset === 'number' ? `default: ${preset}, ` : '';
    const flag = kind.placeholder ? `${flagFor(name)} <${kind.placeholder}>` : flagFor(name);
    const option = new Option(flag, `${help} (${shown}env: ${variableFor(name)})`);
    if (kind.separator) option.argParser((value, earlier: string[] = []) => [...earlier, value]);
    command.addOption(option);
  }
  return command;
}
