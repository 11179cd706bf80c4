import { launchIde } from '../node/ide/launch';
import { UsageError, type Invocation } from './command';

export function ideCommand({ operands, flags, json }: Invocation): Promise<number> {
  const flag = json ? '--json' : flags.at(0);
  if (flag) throw new UsageError(`ide does not take ${flag}`);
  return launchIde([...operands]);
}
