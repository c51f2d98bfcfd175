<script setup lang="ts">
import type { AccountView } from '#vetrina/server/lib/views/account'

definePageMeta({ view: true, private: true })

const TABS = [
  ['orders', '/account'],
  ['addresses', '/account/addresses'],
  ['profile', '/account/profile'],
] as const

const t = useT()
const { api, money } = useMarket()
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
        class="mb-8 mt-5 flex items-center gap-x-6 border-b text-sm"
      >
        <SiteLink
          v-for="[part, to] in TABS"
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
        <ul v-if="view.orders.length" :aria-label="t('account.orders')" class="-mt-4">
          <li
            v-for="order in view.orders"
            :key="order.to"
            class="relative flex justify-between gap-4 border-b py-4"
          >
            <div>
              <SiteLink
                :to="order.to"
                class="font-medium after:absolute after:inset-0 hover:underline"
                >{{ t('account.order', { name: order.name }) }}</SiteLink
              >
              <p class="text-sm text-muted">{{ order.date }}</p>
            </div>
            <p class="text-end">
              {{ money(order.totalPrice)
              }}<span class="block text-sm text-muted">{{ order.status }}</span>
            </p>
          </li>
        </ul>
        <UiEmpty v-else :title="t('account.noOrders')" />
        <UiPaging :paging="view.paging" />
      </template>
      <AccountOrder v-else-if="view.part === 'order'" :order="view.order" :lines="view.lines" />
      <AccountAddresses
        v-else-if="view.part === 'addresses'"
        :addresses="view.addresses"
        :countries="view.countries"
        :typed="view.notice?.typed"
      />
      <form
        v-else-if="view.part === 'profile'"
        method="post"
        :action="api('/api/account')"
        class="grid gap-4 text-sm sm:grid-cols-2"
      >
        <p class="col-span-full">
          <span class="block text-muted">{{ t('account.email') }}</span>{{
            view.profile.emailAddress?.emailAddress
          }}
        </p>
        <label
          >{{ t('account.firstName')
          }}<input
            name="firstName"
            :value="view.profile.firstName"
            maxlength="255"
            autocomplete="given-name"
            class="field mt-1"
        /></label>
        <label
          >{{ t('account.lastName')
          }}<input
            name="lastName"
            :value="view.profile.lastName"
            maxlength="255"
            autocomplete="family-name"
            class="field mt-1"
        /></label>
        <button name="action" value="profile" class="button button-primary justify-self-start">
          {{ t('account.save') }}
        </button>
      </form>
    </SiteTitle>
  </div>
</template>
