import { Option, type Command } from 'commander';
import { flagOf } from '../limits.js';
import { variableOf, type Setting } from '../server/settings/table.js';

/** Declares a flag for each setting. The values stay text: `readSettings` checks flags and variables alike. */
export function addOptions(command: Command, table: Record<string, Setting>): Command {
  for (const [name, { kind, help, default: preset }] of Object.entries(table)) {
    const shown = typeof preset === 'string' || typeof preset === 'number' ? `default: ${preset}, ` : '';
    const flag = kind.placeholder ? `${flagOf(name)} <${kind.placeholder}>` : flagOf(name);
    const option = new Option(flag, `${help} (${shown}env: ${variableOf(name)})`);
    if (kind.separator) option.argParser((value, earlier: string[] = []) => [...earlier, value]);
    command.addOption(option);
  }
  return command;
}
