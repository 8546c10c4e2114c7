import 'solid-js';

declare module 'solid-js' {
  namespace JSX {
    interface ExplicitBoolAttributes {
      checked: boolean | undefined;
      selected: boolean;
    }
  }
}
