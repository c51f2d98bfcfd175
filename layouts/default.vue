<template>
  <SiteFrame>
    <slot />
  </SiteFrame>
</template>
