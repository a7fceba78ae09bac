import { packageVersion } from '../../package.js';
import { PROTOCOL_VERSION } from '../value.js';
import { GENERATED } from './manual.js';

export function renderVersion(): string {
  return `function [version, protocol] = toolboxVersion()
%TOOLBOXVERSION  What the background process has to match.

% ${GENERATED}
version = '${packageVersion()}';
protocol = ${PROTOCOL_VERSION};
end
`;
}
