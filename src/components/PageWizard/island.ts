import selectorIsland from '../Selector/island.ts';
import { PageWizard } from './PageWizard.tsx';

export default { ...selectorIsland, components: { PageWizard } };
