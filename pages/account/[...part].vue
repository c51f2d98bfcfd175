<script setup lang="ts">
import type { AccountView } from '#vetrina/server/lib/views/account'

definePageMeta({ view: true, private: true })

const TABS = [
  { part: 'orders', to: '/account' },
  { part: 'addresses', to: '/account/addresses' },
  { part: 'profile', to: '/account/profile' },
] as const

const t = useT()
const { api } = useMarket()
const view = useView<AccountView>()
</script>

<template>
  <div class="pb-section">
    <SiteTitle :title="t('site.account')" narrow>
      <div v-if="view.part === 'failed'" class="mt-6">
        <p role="alert">{{ t('account.signInFailed') }}</p>
        <a :href="api('/api/account/login')" class="button button-primary mt-6">{{
          t('failure.retry')
        }}</a>
      </div>
      <nav
        v-else
        :aria-label="t('site.account')"
        class="mb-8 mt-5 flex flex-wrap items-center gap-x-6 border-b text-sm"
      >
        <SiteLink
          v-for="{ part, to } in TABS"
          :key="part"
          :to="to"
          :aria-current="view.part === part ? 'page' : undefined"
          class="-mb-px border-b border-transparent py-3 aria-[current]:border-ink"
          >{{ t(`account.${part}`) }}</SiteLink
        >
        <form method="post" :action="api('/api/account/logout')" class="ms-auto">
          <button class="text-link py-3 text-muted">{{ t('account.signOut') }}</button>
        </form>
      </nav>
      <p
        v-if="view.notice"
        :role="view.notice.isProblem ? 'alert' : 'status'"
        class="mb-6 rounded bg-tint p-3 text-sm"
        :class="{ 'text-danger': view.notice.isProblem }"
      >
        {{ view.notice.message }}
      </p>

      <template v-if="view.part === 'orders'">
        <AccountStanding :credit="view.credit" :subscriptions-url="view.subscriptionsUrl" />
        <AccountOrders :orders="view.orders" :paging="view.paging" />
      </template>
      <template v-else-if="view.part === 'order'">
        <AccountOrder :order="view.order" :lines="view.lines" />
        <!-- Hydration would reset a quantity that was typed before it. -->
        <LazyAccountReturns
          v-if="view.order.returns"
          hydrate-never
          :returns="view.order.returns"
          :typed="view.notice?.typed"
        />
      </template>
      <AccountAddresses
        v-else-if="view.part === 'addresses'"
        :addresses="view.addresses"
        :countries="view.countries"
        :typed="view.notice?.typed"
      />
      <AccountProfile v-else-if="view.part === 'profile'" :profile="view.profile" />
    </SiteTitle>
  </div>
</template>
