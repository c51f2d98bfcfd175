<script setup lang="ts">
defineProps<{ orderNumber: string }>()

const t = useT()
const { api } = useMarket()
</script>

<template>
  <form method="post" :action="api('/api/account')">
    <input type="hidden" name="order" :value="orderNumber" />
    <button name="action" value="buy-again" class="button button-primary">
      {{ t('account.buyAgain') }}
    </button>
  </form>
</template>
