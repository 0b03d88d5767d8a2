import { afterAll } from 'vitest'
import { removeTemporaryFolders } from './repository.ts'

afterAll(removeTemporaryFolders)
