import { Components } from '../pages/components.ts'
import { Libraries } from '../pages/libraries.ts'
import { Presets } from '../pages/presets.ts'
import { PropertyBuilders } from '../pages/property-builders.ts'
import { ThirdParty } from '../pages/third-party.ts'
import { Codebase } from '../project/codebase.ts'
import { Tailwind } from '../tailwind/tailwind.ts'
import { ThemeReads } from '../tailwind/theme-reads.ts'
import { Coverage } from '../tokens/coverage.ts'
import { Scale } from '../tokens/scale.ts'
import { Tokens } from '../tokens/tokens.ts'
import { Links } from './links.ts'
import { Vocabulary } from './vocabulary.ts'
import { Documents } from '../pages/documents.ts'
import { Loads } from '../pages/loads.ts'
import { Openings } from '../pages/openings.ts'
import { Pages } from '../pages/pages.ts'

/** One side of a change, as the rules see it. Each answer parses only the files that it needs. */
export class Project extends Codebase {
  readonly tailwind: Tailwind = new Tailwind(this)
  readonly themeReads: ThemeReads = new ThemeReads(this)
  readonly loads: Loads = new Loads(this)
  readonly documents: Documents = new Documents(this)
  readonly pages: Pages = new Pages(this)
  readonly components: Components = new Components(this)
  readonly openings: Openings = new Openings(this)
  readonly libraries: Libraries = new Libraries(this)
  readonly presets: Presets = new Presets(this)
  readonly thirdParty: ThirdParty = new ThirdParty(this)
  readonly propertyBuilders: PropertyBuilders = new PropertyBuilders(this)
  readonly tokens: Tokens = new Tokens(this)
  readonly coverage: Coverage = new Coverage(this)
  readonly scale: Scale = new Scale(this)
  readonly links: Links = new Links(this)
  readonly vocabulary: Vocabulary = new Vocabulary(this)
}
