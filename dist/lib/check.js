const require_lazy = require("./lazy.js");
const require_sarif = require("./sarif.js");
const require_context = require("./context.js");
const require_rules = require("./rules.js");
const require_assets = require("./assets.js");
const require_plan = require("./plan.js");
// src/analysis/debt.ts
const MOST_FILES = 5;
function debtOf(project, all) {
	const findings = all.filter(({ severity }) => severity !== "notice");
	let deadBytes = 0;
	for (const [file, edits] of require_plan.editsFor(project, findings.filter(({ rule }) => rule === "dead-css"))) for (const edit of edits) deadBytes += Buffer.byteLength(project.files.textOf({
		...edit,
		file
	}));
	const files = [...require_assets.groupBy(findings, ({ file }) => file)].map(([file, { length }]) => ({
		file,
		findings: length
	}));
	return {
		deadBytes,
		files: files.sort((a, b) => b.findings - a.findings || require_assets.compareText(a.file, b.file)).slice(0, MOST_FILES)
	};
}
// src/analysis/check.ts
function withProject(snapshot, options, work) {
	return require_context.withContext(snapshot, void 0, options, async (context) => {
		await require_sarif.timed("read files", () => snapshot.load());
		return work(new require_context.Project(snapshot, context), context);
	});
}
async function findingsIn(project, files, options = {}, loadFiles = files) {
	const problems = await require_sarif.timed("find problems", () => require_lazy.whenLoaded(() => require_rules.findProblems(project, {
		...require_rules.namesIn(project, files),
		files,
		loadFiles,
		removedLoads: []
	})));
	return require_sarif.timed("judge", () => require_context.judgeAll(project, problems, options));
}
async function checkProject(project, context, options) {
	const { files, names } = project;
	const reported = files.paths.filter((file) => require_context.isReported(options, file));
	const subjects = require_context.mayHaveFindings(project, reported);
	await require_sarif.timed("parse", async () => {
		if (options.full) return require_context.readAll(project, context, options);
		await require_context.readSubjects(project, subjects, context, options);
		await require_lazy.whenLoaded(() => names.indexDefinitions());
	});
	const findings = await findingsIn(project, options.full ? reported : subjects, options, reported);
	const skipped = await require_lazy.whenLoaded(() => require_context.skippedIn(project, [...subjects, ...files.stylesheets()]));
	return {
		...require_sarif.reportOf({
			base: null,
			head: files.snapshot.commit,
			findings,
			fixed: [],
			skipped,
			files: reported.length,
			changedFiles: 0
		}),
		debt: await require_lazy.whenLoaded(() => debtOf(project, findings))
	};
}
function check(snapshot, options = {}) {
	return withProject(snapshot, options, (project, context) => checkProject(project, context, options));
}
exports.check = check;
exports.checkProject = checkProject;
exports.findingsIn = findingsIn;
exports.withProject = withProject;
