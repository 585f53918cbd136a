import type { JSX } from 'preact';
import type { Model } from './model';
import { Offers, useFitting } from './offers';

/** Empty while all examples pass. */
export function ExampleFit({ model }: { readonly model: Model }): JSX.Element | null {
  const fitting = useFitting(model, model.state.examples);
  return fitting ? <Offers model={model} fitting={fitting} noun="example" /> : null;
}
