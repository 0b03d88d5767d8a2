// src/base/lazy.ts
var NotLoaded = class extends Error {
	loading;
	constructor(loading) {
		super("A lazy resource was used outside whenLoaded().");
		this.loading = loading;
	}
};
function lazy(load) {
	let loaded;
	let loading;
	return () => {
		if (loaded) return loaded.value;
		loading ??= keepingLoopAlive(load()).then((value) => loaded = { value });
		throw new NotLoaded(loading);
	};
}
function keepingLoopAlive(loading) {
	const timer = setInterval(() => {}, 6e4);
	return loading.finally(() => clearInterval(timer));
}
async function whenLoaded(work) {
	for (;;) try {
		return work();
	} catch (error) {
		if (!(error instanceof NotLoaded)) throw error;
		await error.loading;
	}
}
async function mapWhenLoaded(items, work) {
	const results = [];
	for (const item of items) results.push(await whenLoaded(() => work(item)));
	return results;
}
Object.defineProperty(exports, "lazy", {
	enumerable: true,
	get: function() {
		return lazy;
	}
});
Object.defineProperty(exports, "mapWhenLoaded", {
	enumerable: true,
	get: function() {
		return mapWhenLoaded;
	}
});
Object.defineProperty(exports, "whenLoaded", {
	enumerable: true,
	get: function() {
		return whenLoaded;
	}
});
