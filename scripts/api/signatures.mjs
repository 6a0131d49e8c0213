// Reads the public API from the built declarations, which are also what an app's editor reads.
import ts from 'typescript';

import { printType } from './print-type.mjs';

/**
 * @typedef {object} Member An argument, a block or a property.
 * @property {string} name
 * @property {string} type
 * @property {string[]} parameters the names of a block's parameters
 * @property {string} description
 * @property {string | undefined} defaultValue
 * @property {boolean} isRequired
 * @property {string | undefined} declaredIn the name of the interface
 */

const COMPONENTS = {
  XSelect: ['<Item, false, Value>', '<Item, Value>'],
  XDropdownSelect: ['<Item, false, Value>', '<Item, false, Value>'],
  XFilterSelect: ['<Item, false, Value>', '<Item, false, Value>'],
  XChipSelect: ['<Item, Value>', '<Item, Value>'],
};

/**
 * The words come from a component's own signature. Its types are worked out from one another, so the
 * plainer ones that wrappers use are shown.
 *
 * @type {Record<string, [words: string, types?: string]>}
 */
const SUBJECTS = {
  ...Object.fromEntries(
    Object.entries(COMPONENTS).flatMap(([name, [args, blocks]]) => [
      [`${name} arguments`, [`api.${name}Signature['Args']`, `Widened<api.${name}Args${args}>`]],
      [`${name} blocks`, [`api.${name}Signature['Blocks']`, `api.${name}Blocks${blocks}`]],
    ]),
  ),
  'XTimeSelect arguments': [`api.XTimeSelectArgs`],
  'XTimeSelect blocks': [`api.XTimeSelectSignature['Blocks']`],
  'XSelectField arguments': [`api.XSelectFieldArgs`],
  'XSelectField blocks': [`api.XSelectFieldSignature['Blocks']`],
  'xs.Option arguments': [`import('./select/option-data').OptionArgs<Value>`],
  'xs.Group arguments': [`import('./select/group').GroupSignature['Args']`],
  'f properties': [`import('./form/form-args').FieldWiring`],
  'popup properties': [`import('./popup/popup-args').PopupHandle<Value, Value | Value[] | null>`],
  'configure settings': [`Parameters<typeof api.configure>[1]`],
};

const FILE = 'declarations/subjects.ts';
const SOURCE = `
  import type * as api from './index';
  interface Item { item: true }
  interface Value { value: true }
  // A component also takes a path and a string of words, which a wrapper's types cannot.
  type Widened<Args> = {
    [Name in keyof Args]: Name extends 'options' | 'optionValue' ? Args[Name] | string
      : Name extends 'multiple' ? boolean : Args[Name];
  };
  ${Object.values(SUBJECTS)
    .map(([words, types = words], i) => `type Subject${i} = [${words}, ${types}];`)
    .join('\n')}`;

function compile() {
  const options = {
    strict: true,
    skipLibCheck: true,
    types: [],
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
  };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (path) => (path === FILE ? SOURCE : readFile(path));

  const program = ts.createProgram([FILE], options, host);
  const file = /** @type {ts.SourceFile} */ (program.getSourceFile(FILE));
  const problems = program.getSemanticDiagnostics(file);
  if (problems.length > 0) {
    throw new Error(`Run npm run build first.\n${ts.formatDiagnostics(problems, host)}`);
  }
  return { checker: program.getTypeChecker(), file };
}

/** @param {ts.SymbolDisplayPart[] | undefined} parts */
const oneLine = (parts) => ts.displayPartsToString(parts).replace(/\s+/g, ' ');

/**
 * @param {ts.TypeChecker} checker
 * @param {ts.Symbol} symbol
 * @param {ts.Type} type
 * @returns {Member}
 */
function describe(checker, symbol, type) {
  const isRequired = !(symbol.flags & ts.SymbolFlags.Optional);
  const parent = symbol.declarations?.[0]?.parent;
  const labels = checker.isTupleType(type)
    ? /** @type {ts.TupleTypeReference} */ (type).target.labeledElementDeclarations
    : [];
  const defaultTag = symbol.getJsDocTags(checker).find(({ name }) => name === 'default');

  return {
    name: symbol.name,
    // The messages have a page of their own.
    type: symbol.name === 'messages' ? 'Messages' : printType(checker, type),
    parameters: (labels ?? []).map((label) => label?.name.getText() ?? '_'),
    description: oneLine(symbol.getDocumentationComment(checker)),
    defaultValue: defaultTag && oneLine(defaultTag.text),
    isRequired,
    declaredIn: parent && ts.isInterfaceDeclaration(parent) ? parent.name.text : undefined,
  };
}

/** @returns {Map<string, Member[]>} the members of each subject, such as "XSelect arguments" */
export function readApi() {
  const { checker, file } = compile();
  const aliases = file.statements
    .filter(ts.isTypeAliasDeclaration)
    .filter(({ name }) => name.text.startsWith('Subject'));

  return new Map(
    Object.keys(SUBJECTS).map((subject, i) => {
      const pair = /** @type {ts.TypeReference} */ (checker.getTypeAtLocation(aliases[i]));
      const [words, types] = checker.getTypeArguments(pair);

      const members = checker.getPropertiesOfType(words).map((symbol) => {
        const typed = checker.getPropertyOfType(types, symbol.name) ?? symbol;
        const member = describe(checker, symbol, checker.getTypeOfSymbol(typed));
        if (!member.description) throw new Error(`${subject}: ${symbol.name} has no doc comment.`);

        if (!member.description.startsWith(oneLine(typed.getDocumentationComment(checker)))) {
          throw new Error(`${subject}: wrapper-types.ts has other words for ${symbol.name}.`);
        }
        return member;
      });
      return [subject, members];
    }),
  );
}
