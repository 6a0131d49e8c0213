// Writes a type as the manual shows it: without the forms that every argument takes.
import ts from 'typescript';

/** These have a page or a table of their own, which says more than their members would. */
const SHORT_NAMES = new Map([
  ['Group', 'Group'],
  ['PlainTime', 'PlainTime'],
  ['FailedSave', '{ value, isLatest }'],
  ['PopupHandle', 'Popup'],
  ['LabelPart', '{ text, isMatch }'],
  ['PromiseLike', 'Promise'],
]);

/** @param {string} text */
const isFunction = (text) => /^\(\w*(\??:|\) =>)/.test(text);

/** @param {string} text */
const bracketed = (text) => (/ \| | => /.test(text) && !text.startsWith('{') ? `(${text})` : text);

/**
 * @param {ts.TypeChecker} checker
 * @param {ts.Type} whole
 * @returns {string}
 */
export function printType(checker, whole) {
  /** @param {ts.Type} type */
  const argumentsOf = (type) => checker.getTypeArguments(/** @type {ts.TypeReference} */ (type));

  /** @param {ts.Type} type */
  const nameOf = (type) => (type.aliasSymbol ?? type.symbol)?.name ?? '';

  /**
   * @param {ts.UnionType} union
   * @param {string[]} omitted
   */
  function printUnion({ types }, omitted) {
    const all = new Set(types.map((type) => print(type)));
    if (all.delete('true')) all.add(all.delete('false') ? 'boolean' : 'true');
    // A number may always be written as its digits.
    for (const text of [...omitted, '`${number}`']) all.delete(text);

    const last = ['Promise', 'null', 'undefined'];
    const members = [...all].sort((one, other) => last.indexOf(one) - last.indexOf(other));
    return members
      .map((text) => (members.length > 1 && isFunction(text) ? `(${text})` : text))
      .join(' | ');
  }

  /** @param {ts.Signature} signature */
  function printFunction(signature) {
    const parameters = signature.parameters.map((parameter) => {
      const declaration = /** @type {ts.ParameterDeclaration} */ (parameter.valueDeclaration);
      const type = print(checker.getTypeOfSymbol(parameter), ['undefined']);
      return `${parameter.name}${declaration.questionToken ? '?' : ''}: ${type}`;
    });
    return `(${parameters.join(', ')}) => ${print(signature.getReturnType(), ['undefined'])}`;
  }

  /**
   * @param {ts.Type} type
   * @param {string[]} [omitted] members of a union to leave out
   * @returns {string}
   */
  function print(type, omitted = []) {
    // NoInfer<T> is T to a reader.
    if (type.flags & ts.TypeFlags.Substitution) {
      return print(/** @type {ts.SubstitutionType} */ (type).baseType, omitted);
    }
    const shortName = SHORT_NAMES.get(nameOf(type));
    if (shortName) return shortName;
    if (type.isUnion()) return printUnion(type, omitted);
    if (
      type.isIntersection() &&
      type.types.some(({ flags }) => flags & ts.TypeFlags.NonPrimitive)
    ) {
      return print(type.types[0]);
    }

    if (checker.isTupleType(type)) {
      return argumentsOf(type)
        .map((one) => print(one))
        .join(', ');
    }
    if (checker.isArrayType(type) || nameOf(type) === 'Iterable') {
      return `${bracketed(print(argumentsOf(type)[0]))}[]`;
    }
    if (!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))) {
      return checker.typeToString(type);
    }

    const [signature] = type.getCallSignatures();
    if (signature) return printFunction(signature);

    // Ember's ArrayProxy is one more kind of list.
    const toArray = type.getProperty('toArray');
    if (toArray) {
      return print(checker.getTypeOfSymbol(toArray).getCallSignatures()[0].getReturnType());
    }

    const keys = type.getProperties().map(({ name }) => name);
    if (type.isClassOrInterface()) return nameOf(type);
    if (keys.includes('groupName') || keys.join() === 'label,options') return 'Group';
    return `{ ${keys.sort().join(', ')} }`;
  }

  return print(whole, ['undefined', 'null', 'false']);
}
