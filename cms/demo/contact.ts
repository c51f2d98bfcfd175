import type { DemoKit, DemoRecord, Say } from './kit'

function contactForm(kit: DemoKit, say: Say): object {
  const question = (key: string, kind: string, label: string, more: object = {}): object =>
    kit.block('form_question', { key, kind, label, mandatory: true, ...more })
  return kit.block('form', {
    name: 'contact',
    spacing: 'small',
    text: say(
      'Ask about an order, a glaze or a visit. This shop is a demo, so nobody will answer.',
      'Fragen Sie nach einer Bestellung, einer Glasur oder einem Besuch. Dieser Shop ist eine Demo, darum antwortet niemand.',
    ),
    questions: [
      question('name', 'text', 'Name'),
      question('email', 'email', say('Email', 'E-Mail')),
      question('topic', 'choice', say('Topic', 'Thema'), {
        mandatory: false,
        options: say(
          'An order\nA commission\nA visit to the studio',
          'Eine Bestellung\nEine Auftragsarbeit\nEin Besuch in der Werkstatt',
        ),
      }),
      question('message', 'long_text', say('Message', 'Nachricht')),
      question(
        'consent',
        'tick_box',
        say(
          'You may keep my details in order to answer me.',
          'Sie dürfen meine Angaben speichern, um mir zu antworten.',
        ),
      ),
    ],
  })
}

export function contactRecords(kit: DemoKit): DemoRecord[] {
  const fields = {
    title: kit.text('Write to us', 'Kontakt'),
    slug: kit.text('write-to-us', 'kontakt'),
    sections: kit.localized((say) => [contactForm(kit, say)]),
  }
  return [{ model: 'page', name: 'contact page', fields }]
}
