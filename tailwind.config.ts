import type { Config } from 'tailwindcss';
import plugin from 'tailwindcss/plugin';

/** Without Starlight, colours are mixed from the page's text colour, so they suit any background. */
const mix = (color: string, percent: number, base = 'transparent') =>
  `color-mix(in srgb, ${color} ${percent}%, ${base})`;

const starlight = (name: string, fallback: string) => `var(--sl-color-${name}, ${fallback})`;

const hue = (name: string, fallback: string) => ({
  low: starlight(`${name}-low`, mix(fallback, 14)),
  DEFAULT: starlight(name, fallback),
  high: starlight(`${name}-high`, mix(fallback, 45, 'currentColor')),
});

export default {
  theme: {
    colors: {
      transparent: 'transparent',
      current: 'currentColor',
      strong: starlight('white', 'currentColor'),
      body: starlight('text', 'currentColor'),
      // Starlight's gray-3 alone has too little contrast on a raised surface.
      muted: mix(
        starlight('gray-3', mix('currentColor', 65)),
        65,
        starlight('gray-2', 'currentColor'),
      ),
      connector: starlight('gray-4', mix('currentColor', 45)),
      line: starlight('gray-5', mix('currentColor', 22)),
      raised: starlight('gray-6', mix('currentColor', 7)),
      surface: starlight('bg-nav', mix('currentColor', 3)),
      page: starlight('bg', 'transparent'),
      code: starlight('bg-inline-code', mix('currentColor', 10)),
      link: starlight('text-accent', mix('#3d50f5', 65, 'currentColor')),
      accent: hue('accent', '#3d50f5'),
      green: hue('green', '#2f9e44'),
      orange: hue('orange', '#e8890c'),
      red: hue('red', '#e0315b'),
    },
    fontSize: {
      xs: 'var(--sl-text-xs, 0.8125rem)',
      sm: 'var(--sl-text-sm, 0.875rem)',
      base: 'var(--sl-text-base, 1rem)',
      lg: 'var(--sl-text-lg, 1.125rem)',
      xl: 'var(--sl-text-xl, 1.25rem)',
    },
    fontFamily: { mono: 'var(--__sl-font-mono, ui-monospace, monospace)' },
  },
  plugins: [
    plugin((api) =>
      api.addUtilities({
        // For a pseudo-element: draws the mask in `--wf-icon` in the colour of the text.
        '.icon': {
          content: '""',
          display: 'inline-block',
          flex: 'none',
          width: '1.125em',
          height: '1.125em',
          background: 'currentColor',
          mask: 'var(--wf-icon) center / contain no-repeat',
          forcedColorAdjust: 'preserve-parent-color',
          printColorAdjust: 'exact',
        },
      }),
    ),
  ],
} satisfies Config;
