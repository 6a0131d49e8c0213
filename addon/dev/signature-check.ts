// Fails to compile when a signature and its lists here differ, and names the argument or the key.
import type {
  XChipSelectSignature,
  XDropdownSelectSignature,
  XFilterSelectSignature,
  XSelectFieldSignature,
  XSelectSignature,
  XTimeSelectSignature,
} from '../index.ts';
import type { ARGUMENTS, ComponentName } from './arguments.ts';
import type { CLASSES } from './hash-keys.ts';

type Apart<One, Other> = Exclude<One, Other> | Exclude<Other, One>;

type Differences<Name extends ComponentName, Signature extends { Args: unknown }> =
  | Apart<keyof Signature['Args'], (typeof ARGUMENTS)[Name][number]>
  | (Name extends keyof typeof CLASSES
      ? Signature['Args'] extends { classes?: infer Classes }
        ? Apart<keyof Extract<Classes, object>, (typeof CLASSES)[Name][number]>
        : 'classes'
      : never);

type None<Names extends never> = Names;

export type SignatureCheck = None<
  | Differences<'XSelect', XSelectSignature>
  | Differences<'XDropdownSelect', XDropdownSelectSignature>
  | Differences<'XFilterSelect', XFilterSelectSignature>
  | Differences<'XChipSelect', XChipSelectSignature>
  | Differences<'XTimeSelect', XTimeSelectSignature>
  | Differences<'XSelectField', XSelectFieldSignature>
>;
