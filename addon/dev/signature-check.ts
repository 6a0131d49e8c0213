// Fails to compile when a signature and its lists here differ, and names the argument or the key.
import type {
  XChipSelectArgs,
  XChipSelectBlocks,
  XChipSelectSignature,
  XDropdownSelectArgs,
  XDropdownSelectBlocks,
  XDropdownSelectSignature,
  XFilterSelectArgs,
  XFilterSelectBlocks,
  XFilterSelectSignature,
  XSelectArgs,
  XSelectBlocks,
  XSelectFieldSignature,
  XSelectSignature,
  XTimeSelectSignature,
} from '../index.ts';
import type { ARGUMENTS, ComponentName } from './arguments.ts';
import type { BLOCKS, CLASSES } from './hash-keys.ts';

type Apart<One, Other> = Exclude<One, Other> | Exclude<Other, One>;

/** The keys of an argument that is a hash. */
type KeysAt<Args, Name extends string> = Args extends { [Key in Name]?: infer Hash }
  ? keyof Extract<Hash, object>
  : Name;

type Differences<Name extends ComponentName, Signature extends { Args: unknown; Blocks: unknown }> =
  | Apart<keyof Signature['Args'], (typeof ARGUMENTS)[Name][number]>
  | Apart<keyof Signature['Blocks'], (typeof BLOCKS)[Name][number]>
  | Apart<keyof Signature['Blocks'], KeysAt<Signature['Args'], 'blocks'>>
  | (Name extends keyof typeof CLASSES
      ? Apart<KeysAt<Signature['Args'], 'classes'>, (typeof CLASSES)[Name][number]>
      : never);

type None<Names extends never> = Names;

export type SignatureCheck = None<
  | Differences<'XSelect', XSelectSignature>
  | Differences<'XDropdownSelect', XDropdownSelectSignature>
  | Differences<'XFilterSelect', XFilterSelectSignature>
  | Differences<'XChipSelect', XChipSelectSignature>
  | Differences<'XSelect', { Args: XSelectArgs<unknown>; Blocks: XSelectBlocks<unknown> }>
  | Differences<
      'XDropdownSelect',
      { Args: XDropdownSelectArgs<unknown>; Blocks: XDropdownSelectBlocks<unknown> }
    >
  | Differences<
      'XFilterSelect',
      { Args: XFilterSelectArgs<unknown>; Blocks: XFilterSelectBlocks<unknown> }
    >
  | Differences<
      'XChipSelect',
      { Args: XChipSelectArgs<unknown>; Blocks: XChipSelectBlocks<unknown> }
    >
  | Differences<'XTimeSelect', XTimeSelectSignature>
  | Differences<'XSelectField', XSelectFieldSignature>
>;
