// Counts the findings that a change hides by editing Lime's config, queries or `lime-ignore` comments.
import { once } from '../base/collections.ts'
import { LimeError } from '../base/errors.ts'
import { CONFIG_FILE, isInside, join } from '../base/paths.ts'
import { SEVERITIES, type Finding, type Report, type SettingsChange } from '../base/report.ts'
import { changedFiles, differingPaths } from '../compare/changed-files.ts'
import { loadConfig, QUERY_FOLDER } from '../config/load.ts'
import type { Snapshot } from '../snapshot/snapshot.ts'
import type { Options } from './context.ts'

type Edited = SettingsChange['edited']

const linesOf = (text = '') => text.split('\n')
const isIgnore = (line: string) => line.includes('lime-ignore')

/** Blanks out the `lime-ignore` comments that the earlier text does not have. Offsets stay the same. */
function withoutNewIgnores(text: string, earlier: string | undefined): string {
  const spare = linesOf(earlier)
    .filter(isIgnore)
    .map((line) => line.trim())
  const isOld = (line: string) => spare.includes(line.trim()) && spare.splice(spare.indexOf(line.trim()), 1).length > 0
  return linesOf(text)
    .map((line) =>
      isIgnore(line) && !isOld(line) ? line.replaceAll('lime-ignore', ' '.repeat('lime-ignore'.length)) : line,
    )
    .join('\n')
}

/** Returns the head with its settings reverted to the base's, and the files reverted. Load both snapshots first. */
async function withEarlierSettings(
  before: Snapshot,
  after: Snapshot,
  configPath: string | undefined,
): Promise<{ restored: () => Snapshot; edited: Edited }> {
  const queryFolders = [QUERY_FOLDER, ...(await loadConfig(after, configPath)).queries]
  const kindOf = (file: string) =>
    file === join(configPath ?? CONFIG_FILE)
      ? 'config'
      : file.endsWith('.scm') && queryFolders.some((folder) => isInside(file, join(folder)))
        ? 'query'
        : undefined
  const [restored, edited] = [once(() => after.with([])), [] as Edited]
  const basePaths = once(() => new Map(changedFiles(before, after).map(({ base, head }) => [head, base])))
  for (const file of differingPaths(before, after)) {
    const kind = kindOf(file)
    if (kind) {
      edited.push({ file, kind })
      // An explicit config path must exist, so use an empty config if the base has none.
      const id = before.files.get(file) ?? (kind === 'config' ? after.blobs.add(Buffer.from('{}')) : undefined)
      if (id === undefined) restored().files.delete(file)
      else restored().files.set(file, id)
    } else if (after.bytes(file)?.includes('lime-ignore') && !/\.(?:mdx?|txt)$/.test(file)) {
      const text = withoutNewIgnores(after.text(file)!, before.text(basePaths().get(file) ?? ''))
      if (text === after.text(file)) continue
      edited.push({ file, kind: 'ignore' })
      restored().files.set(file, after.blobs.add(Buffer.from(text)))
    }
  }
  return { restored, edited }
}

export async function settingsChangeOf(
  before: Snapshot,
  after: Snapshot,
  options: Options,
  findings: Finding[],
  compare: (head: Snapshot) => Promise<Report>,
): Promise<SettingsChange | undefined> {
  const { restored, edited } = await withEarlierSettings(before, after, options.config)
  if (edited.length === 0) return undefined
  const keyOf = ({ rule, name, file, line, column }: Finding) => [rule, name, file, line, column].join('\0')
  const ranks = new Map(findings.map((finding) => [keyOf(finding), SEVERITIES.indexOf(finding.severity)]))
  const isHidden = (finding: Finding) =>
    finding.severity !== 'notice' && (ranks.get(keyOf(finding)) ?? Infinity) > SEVERITIES.indexOf(finding.severity)
  try {
    return { edited, hidden: (await compare(restored())).findings.filter(isHidden).length }
  } catch (error) {
    // The base's config may be invalid, and this change may be the one that fixes it.
    if (error instanceof LimeError) return { edited, hidden: null }
    throw error
  }
}
