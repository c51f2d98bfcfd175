<!-- For a block that has nothing to show this visitor. Its section then takes no room. -->
<template>
  <div class="[.section:has(>*>&)]:hidden" />
</template>
