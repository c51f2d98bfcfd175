<template>
  <svg
    viewBox="0 0 24 24"
    width="20"
    height="20"
    fill="none"
    stroke="currentColor"
    stroke-width="1.4"
    stroke-linejoin="round"
    aria-hidden="true"
    class="shrink-0 group-aria-pressed/heart:fill-current"
  >
    <path d="M12 20.5 4.4 12.6A5 5 0 0 1 12 6.2a5 5 0 0 1 7.6 6.4Z" />
  </svg>
</template>
