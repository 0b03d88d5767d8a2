import { oneOf } from './one-of.ts'

/** Packages that add no classes of their own to a page, or only classes that Lime's catalog already covers. */
const PLAIN = oneOf(`
  react react-dom react-router(-dom)? preact solid-js vue vue-router pinia vuex svelte @sveltejs/* lit(-element|-html)?
  @angular/(core|common|compiler|forms|router|animations|platform-*) rxjs zone.js tslib next
  @fortawesome/* @heroicons/* clsx classnames tailwind-merge class-variance-authority redux react-redux @reduxjs/toolkit zustand jotai mobx immer
  axios ky zod yup lodash(-es)? date-fns dayjs luxon uuid nanoid prop-types core-js @tanstack/*-query swr web-vitals
  express fastify koa hono serve http-server dotenv
  typescript @types/* vite @vitejs/* webpack(-*)? *-loader *-webpack-plugin rollup(-*)? @rollup/* esbuild parcel
  react-scripts @babel/* sass(-embedded)? less postcss(-*)? autoprefixer cssnano lightningcss tailwindcss
  eslint(-*)? @eslint/* stylelint(-*)? prettier(-*)? vitest jest @testing-library/*
  django flask fastapi jinja2 gunicorn uvicorn psycopg2?(-binary)? python sinatra puma pg sqlite3 php
`)

/** Whether a package is known to add no unknown markup. Any other might, and the project's CSS may target that. */
export const rendersNoMarkup = (name: string) => PLAIN.test(name.toLowerCase())
