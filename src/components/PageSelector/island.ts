import selectorIsland from '../Selector/island.ts';
import { PageSelector } from './PageSelector.tsx';

export default { ...selectorIsland, components: { PageSelector } };
