<script setup lang="ts">
import type { ReviewView } from '../server/api/views/review.get'

definePageMeta({ view: true, private: true })

const t = useT()
const { api } = useMarket()
const view = useView<ReviewView>()
</script>

<template>
  <div class="pb-section">
    <SiteTitle :title="t('review.title')" narrow>
      <p v-if="view.isSent" role="status" class="mt-6">{{ t('review.thanks') }}</p>
      <form v-else-if="view.productTitle" method="post" :action="api('/api/review')" class="mt-6">
        <fieldset>
          <legend>{{ t('review.question', { product: view.productTitle }) }}</legend>
          <label
            v-for="stars in 5"
            :key="stars"
            class="me-5 inline-flex min-h-11 items-center gap-2"
          >
            <input type="radio" name="stars" :value="stars" required />
            {{ stars }}
          </label>
        </fieldset>
        <button class="button button-primary mt-6">{{ t('review.send') }}</button>
      </form>
      <p v-else class="mt-6">{{ t('review.uninvited') }}</p>
    </SiteTitle>
  </div>
</template>
