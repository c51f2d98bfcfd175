import { expect, it } from 'vitest'
import { allNamed } from '#vetrina/server/lib/all-named'

it('gives each result under its name', async () => {
  const results = await allNamed({ title: Promise.resolve('Mug'), count: Promise.resolve(2) })
  expect(results).toEqual({ title: 'Mug', count: 2 })
})

it('fails with the first failure, without waiting for the rest', async () => {
  const tasks = { endless: new Promise(() => {}), broken: Promise.reject(new Error('Down')) }
  await expect(allNamed(tasks)).rejects.toThrow('Down')
})
