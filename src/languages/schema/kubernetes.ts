// Kubernetes marks its schemas with extensions named `x-kubernetes-*`, and runs their patterns in Go.
import { constantOf, itemsOf, type Mapping, member, type Value } from './value';
import { holdsData } from './vocabulary';

/** So that the parts of a document are each searched once. */
const unmarked = new WeakSet<Value<unknown>>();

/** One mark speaks for all of the value, since only a few of a schema's parts have any. */
export function isMarkedByKubernetes(root: Value<unknown> | undefined): boolean {
  const values = new Set(root ? [root] : []);
  // The loop also takes the values that it adds.
  for (const value of values) {
    if (value.kind === 'scalar' || unmarked.has(value)) continue;
    if (value.kind === 'list') for (const item of value.items) values.add(item);
    else
      for (const entry of value.entries) {
        if (entry.key?.startsWith('x-kubernetes-')) return true;
        if (!holdsData(entry.key ?? '') && entry.value.kind !== 'scalar') values.add(entry.value);
      }
  }
  for (const value of values) unmarked.add(value);
  return false;
}

/** Only the schemas of a custom resource count in a manifest, whose other patterns may be anything. Undefined for any other object. */
export function schemasOfManifest<Text>(object: Mapping<Text>): Value<Text>[] | undefined {
  const own = member(object, 'openAPIV3Schema');
  if (own) return [own];
  if (!['apiVersion', 'kind'].every((key) => typeof constantOf(member(object, key)) === 'string')) return undefined;
  const spec = member(object, 'spec');
  const holders = itemsOf(member(spec, 'versions')).map((version) => member(version, 'schema'));
  return [member(spec, 'validation'), ...holders].flatMap((holder) => member(holder, 'openAPIV3Schema') ?? []);
}
