import type { GlazeName } from '../pictures/scenes/glazes'
import type { Bilingual } from './piece'

export const glazeTitles: Record<GlazeName, Bilingual> = {
  moss: ['Moss', 'Moos'],
  clay: ['Clay', 'Ton'],
  chalk: ['Chalk', 'Kreide'],
  oat: ['Oat', 'Hafer'],
  tide: ['Tide', 'Flut'],
  ink: ['Ink', 'Tinte'],
  honey: ['Honey', 'Honig'],
  mist: ['Mist', 'Nebel'],
}

/** Option names, option values and the names of selling plans. */
export const germanWords: Record<string, string> = {
  ...Object.fromEntries(Object.values(glazeTitles)),
  'Glaze': 'Glasur',
  'Size': 'Größe',
  'Amount': 'Betrag',
  'Small': 'Klein',
  'Medium': 'Mittel',
  'Large': 'Groß',
  'Subscription': 'Abo',
  'Every month': 'Jeden Monat',
  'Every two months': 'Alle zwei Monate',
}

export const fictionNotice: Bilingual = [
  'Orrowen is a fictional studio: nothing here is really for sale.',
  'Orrowen ist eine erfundene Werkstatt: Nichts hier steht wirklich zum Verkauf.',
]

export const stoneware = {
  material: ['Glazed stoneware', 'Glasiertes Steinzeug'],
  care: [
    'Safe in the dishwasher and the microwave.\nAvoid sudden changes of temperature.',
    'Geeignet für Spülmaschine und Mikrowelle.\nPlötzliche Temperaturwechsel vermeiden.',
  ],
  features: [
    JSON.stringify(['Made in small batches', 'Fired to 1,260 °C', 'Lead-free glaze']),
    JSON.stringify(['In kleinen Serien gefertigt', 'Bei 1.260 °C gebrannt', 'Bleifreie Glasur']),
  ],
} satisfies Record<string, Bilingual>
