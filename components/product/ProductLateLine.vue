<!-- Holds a line of the buy box that arrives after load, or never. -->
<template>
  <div class="late-line text-sm leading-6" aria-live="polite" data-datocms-noindex><slot /></div>
</template>

<style>
/* Above the add button, the line has its place from the start: the gap between two blocks,
   widened a little. So the button never moves under a finger. */
:has(~ * form[data-cart]) > .late-line {
  min-height: 2.25rem;
  margin-block: -1.5rem;
  padding-block: 0.375rem;
}
:has(~ * form[data-cart]) > .late-line [data-one-line] {
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}
</style>
