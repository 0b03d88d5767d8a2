Object.defineProperty(exports, Symbol.toStringTag, { value: "Module" });
// src/main.ts
const ENTRIES = {
	action: () => Promise.resolve().then(() => require("./run.js")).then((n) => n.run_exports),
	cli: () => Promise.resolve().then(() => require("./run2.js")).then((n) => n.run_exports)
};
const flushed = (stream) => new Promise((done) => stream.write("", done));
async function start(entry) {
	const exitCode = await (await ENTRIES[entry]()).run();
	await Promise.all([flushed(process.stdout), flushed(process.stderr)]);
	process.exit(exitCode);
}
async function work() {
	(await Promise.resolve().then(() => require("./pool.js")).then((n) => n.pool_exports)).work();
}
exports.start = start;
exports.work = work;
