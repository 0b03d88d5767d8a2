const require_lazy = require("./lazy.js");
const require_check = require("./check.js");
const require_sarif = require("./sarif.js");
// src/analysis/fix.ts
const MOST_ROUNDS = 20;
async function planFix(head, base, options) {
	const texts = new Map();
	for (let round = 1;; round++) {
		const current = head.with(texts);
		const ofChange = base && await require_sarif.diff(base, current, options);
		const { findings, edits } = await require_check.withProject(current, options, async (project, setting) => {
			const { findings } = ofChange ?? await require_check.checkProject(project, setting, options);
			return {
				findings,
				edits: await require_lazy.whenLoaded(() => require_check.editsFor(project, findings.filter(require_check.isProvable)))
			};
		});
		if (edits.size === 0 || round > MOST_ROUNDS) return {
			texts,
			left: findings.filter(({ severity }) => severity !== "notice")
		};
		for (const [file, inFile] of edits) texts.set(file, require_check.applyEdits(current.text(file), inFile));
	}
}
exports.planFix = planFix;
