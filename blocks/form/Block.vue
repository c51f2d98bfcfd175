<script setup lang="ts">
import { FORM_PATH } from '#vetrina/kit/app'
import type { FormBlockData, FormReply, Question } from '#vetrina/kit/app'

const props = defineProps<{ block: FormBlockData }>()

const t = useT()
const { href } = useMarket()
const page = usePage()
const root = useTemplateRef('root')

const reply = shallowRef(props.block.reply)
const changedForm = shallowRef<FormBlockData>()
const isSending = ref(false)
/** Makes a repeated post known as the same one, however long the visitor waited to try again. */
let nonce: string | undefined

const form = computed(() => changedForm.value ?? props.block)
const isSent = computed(() => reply.value?.outcome === 'sent')
const problem = computed(() => {
  const outcome = reply.value?.outcome
  return outcome && outcome !== 'sent' ? t(`formBlock.${outcome}`) : ''
})

/** A tick does not carry over to new wording, so its box is made anew. */
function keyOf({ id, kind, label }: Question): string {
  return kind === 'tick_box' ? id + label : id
}

// A browser keeps what was typed for Back, so a navigation within the app must too.
const unsent = useState<Record<string, string> | undefined>(`form:${props.block.id}`)
const typedEarlier = unsent.value

function answerTo(question: Question): string | undefined {
  const answers = reply.value?.answers
  return answers ? answers[question.id] : typedEarlier?.[keyOf(question)]
}

function remember({ currentTarget }: Event): void {
  const fields = new FormData(currentTarget as HTMLFormElement)
  const entries = form.value.questions.map((question) => [
    keyOf(question),
    String(fields.get(`answer-${question.id}`) ?? ''),
  ])
  unsent.value = Object.fromEntries(entries)
}

// The page has been read again, as by the live preview, so its form is the newer one.
watch(
  () => props.block.signedCopy,
  () => {
    changedForm.value = undefined
  },
)

async function post(fields: FormData): Promise<FormReply> {
  nonce ??= crypto.getRandomValues(new Uint32Array(4)).join('-')
  try {
    const response = await fetch(href(FORM_PATH), {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ ...Object.fromEntries(fields), nonce }),
      signal: timeoutSignal(),
    })
    const answer: Partial<FormReply> = await response.json()
    return { outcome: 'failed', ...answer }
  } catch {
    return { outcome: 'failed' }
  }
}

async function send(event: Event): Promise<void> {
  if (isSending.value) return
  isSending.value = true
  const answer = await post(new FormData(event.target as HTMLFormElement))
  // A failed request brings no answers, and only the reply that told of a change brings leftovers.
  reply.value = { ...reply.value, errors: undefined, ...answer }
  if (isSent.value) unsent.value = undefined
  if (answer.form && answer.form.signedCopy !== form.value.signedCopy) {
    changedForm.value = answer.form
  }
  isSending.value = false

  await nextTick()
  const firstMistake = root.value?.querySelector<HTMLElement>('[aria-invalid]')
  const message = root.value?.querySelector<HTMLElement>('[data-message]')
  const target = firstMistake ?? message
  target?.focus()
}
</script>

<template>
  <div ref="root" data-datocms-noindex class="mx-auto max-w-reading break-words">
    <h2 v-if="form.heading" class="heading-lg mb-4">{{ form.heading }}</h2>
    <p v-if="isSent" role="status" tabindex="-1" data-message class="whitespace-pre-line text-base">
      {{ form.thanks ?? t('formBlock.sent') }}
    </p>

    <template v-else>
      <p v-if="form.text" class="mb-7 whitespace-pre-line text-base text-muted">{{ form.text }}</p>
      <form
        method="post"
        :action="href(FORM_PATH)"
        class="grid gap-5"
        @input="remember"
        @submit.prevent="send"
      >
        <p
          v-if="problem"
          role="alert"
          tabindex="-1"
          data-message
          class="border-s-2 border-danger ps-4 text-base"
        >
          {{ problem }}
        </p>
        <dl v-if="reply?.leftovers?.length" class="min-w-0 border p-4">
          <template v-for="({ label, value }, index) in reply.leftovers" :key="index">
            <dt class="text-muted">{{ label }}</dt>
            <dd class="mb-2 whitespace-pre-wrap text-base">{{ value }}</dd>
          </template>
        </dl>

        <input type="hidden" name="form" :value="form.id" />
        <input type="hidden" name="copy" :value="form.signedCopy" />
        <input type="hidden" name="page" :value="reply?.page ?? page.path" />
        <input v-if="reply?.ticket" type="hidden" name="ticket" :value="reply.ticket" />
        <!-- A honeypot: people neither see nor reach it, and most bots fill it in. -->
        <div v-else hidden>
          <input name="homepage" tabindex="-1" autocomplete="off" />
        </div>

        <ContentFormField
          v-for="question in form.questions"
          :key="keyOf(question)"
          :question="question"
          :answer="answerTo(question)"
          :error="reply?.errors?.[question.id]"
          class="min-w-0"
        />
        <button class="button button-primary c-sm:justify-self-start" :aria-disabled="isSending">
          {{ form.submitLabel ?? t('formBlock.submit') }}
        </button>
      </form>
    </template>
  </div>
</template>
