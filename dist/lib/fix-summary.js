const require_assets = require("./assets.js");
const require_rule = require("./rule.js");
// src/report/fix-summary.ts
const MOST_REASONS = 8;
function describeMended(findings) {
	const describe = ({ rule, kind, name, suggestion }) => rule === "dead-css" ? `removed ${require_rule.spell(kind, name)}` : `replaced ${name} with ${suggestion}`;
	return require_assets.unique(findings.map((finding) => `  ${describe(finding)}`));
}
function describeRisks(mended) {
	const risky = mended.filter(({ risk }) => risk !== void 0);
	if (risky.length === 0) return [];
	return [`Check the pages that use these files. Lime could not prove ${require_assets.count(risky.length, "removal")} safe:`, ...byReason(risky)];
}
function describeLeft(left, command, offersUnsafe) {
	if (left.length === 0) return [];
	return [
		`${require_assets.count(left.length, "finding")} left for you to decide; see \`${command}\`.`,
		...byReason(left),
		...offersUnsafe ? ["`--unsafe` also deletes the dead CSS that Lime cannot prove to be unused."] : []
	];
}
function reasonOf({ rule, kind, risk }) {
	if (rule === "dead-css" && kind === "property") return "Lime deletes no custom property.";
	return risk ?? (rule === "dead-css" ? "Its rule holds something that is still needed." : `No fix for \`${rule}\` keeps the page as it is.`);
}
function byReason(findings) {
	const groups = [...require_assets.groupBy(findings, reasonOf)].sort(([, a], [, b]) => b.length - a.length);
	const others = groups.slice(MOST_REASONS).flatMap(([, group]) => group);
	const row = (amount, reason) => `${String(amount).padStart(6)}  ${reason}`;
	return [...groups.slice(0, MOST_REASONS).map(([reason, { length }]) => row(length, reason)), ...others.length > 0 ? [row(others.length, "For other reasons, which the JSON report gives as `risk`.")] : []];
}
exports.describeLeft = describeLeft;
exports.describeMended = describeMended;
exports.describeRisks = describeRisks;
