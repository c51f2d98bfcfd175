export default defineNuxtConfig({
  extends: ['vetrina'],
  srcDir: '.',
})
