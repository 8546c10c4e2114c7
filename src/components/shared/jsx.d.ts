import 'solid-js';

declare module 'solid-js' {
  namespace JSX {
    interface ExplicitAttributes {
      /** As a plain `hidden`, Solid would turn `until-found` into a boolean. */
      hidden: 'until-found' | '' | undefined;
    }
    interface ExplicitBoolAttributes {
      checked: boolean | undefined;
      selected: boolean;
    }
  }
}
