import type { JSX } from 'solid-js';
import { isServer, NoHydration } from 'solid-js/web';
import { scriptJson } from '../../core/escape.ts';
import { METADATA_ATTRIBUTE, type Model } from '../../core/model.ts';

/** The plugin defines this from its options. */
declare const __WAYFINDER_METADATA__: string | undefined;

const metadataAttribute = () =>
  typeof __WAYFINDER_METADATA__ === 'string' ? __WAYFINDER_METADATA__ : METADATA_ATTRIBUTE;

export interface EmbeddedMetadataProps {
  model: Model;
  /** Further attributes of the source's element. */
  attributes?: Record<`data-${string}`, string | undefined>;
}

/** The source and the model, in the static HTML alone: the browser's bundle leaves this out. */
export function EmbeddedMetadata(props: EmbeddedMetadataProps): JSX.Element {
  return (
    <>
      {isServer && (
        <NoHydration>
          <pre
            class={`${props.model.type}-source`}
            hidden
            data-pagefind-ignore="all"
            {...props.attributes}
          >
            {props.model.source}
          </pre>
          <script
            type="application/json"
            {...{ [metadataAttribute()]: props.model.type }}
            // eslint-disable-next-line solid/no-innerhtml -- scriptJson leaves no "<" in it.
            innerHTML={scriptJson(props.model)}
          />
        </NoHydration>
      )}
    </>
  );
}
