import { connect } from 'datocms-plugin-sdk'
import { guardAddresses, guardMove } from './address-guard'
import { guardCycle } from './cycles'
import { renderGuardSettings } from './guard'
import { KINDS, renderPickerField, renderPickerModal, renderPickerSettings } from './picker'
import { presentProduct } from './presentation'
import { guardRemoval } from './removal-guard'
import { renderScheduleNotice } from './schedule-notice'
import { renderSlugPath } from './slug-path'
import { applyTheme } from './theme'

void connect({
  manualFieldExtensions: () => [
    { id: 'slugPath', name: 'Page address', type: 'addon', fieldTypes: ['slug'] },
    {
      id: 'shopifyPicker',
      name: 'Shopify picker',
      type: 'editor',
      fieldTypes: ['string', 'json'],
      configurable: true,
    },
  ],
  renderFieldExtension(id, ctx) {
    applyTheme(ctx)
    if (id === 'slugPath') void renderSlugPath(ctx)
    else void renderPickerField(ctx)
  },
  renderModal(_id, ctx) {
    applyTheme(ctx)
    renderPickerModal(ctx)
  },
  renderManualFieldExtensionConfigScreen(_id, ctx) {
    applyTheme(ctx)
    renderPickerSettings(ctx)
  },
  validateManualFieldExtensionParameters(id, { kind }) {
    const lacksKind = id === 'shopifyPicker' && !KINDS.some((known) => known === kind)
    return lacksKind ? { kind: 'Choose what this field picks.' } : {}
  },
  renderConfigScreen(ctx) {
    applyTheme(ctx)
    void renderGuardSettings(ctx)
  },
  buildItemPresentationInfo(item, ctx) {
    const model = ctx.itemTypes[item.relationships.item_type.data.id]
    const isProduct = model?.attributes.api_key === 'shopify_product'
    return isProduct ? presentProduct(item.attributes) : undefined
  },
  itemFormOutlets: ({ attributes }) =>
    attributes.draft_mode_active ? [{ id: 'scheduleNotice', initialHeight: 0 }] : [],
  renderItemFormOutlet(_id, ctx) {
    applyTheme(ctx)
    void renderScheduleNotice(ctx)
  },
  async onBeforeItemUpsert(payload, ctx) {
    const isAllowed = await guardCycle(payload, ctx)
    return isAllowed && guardMove(payload, ctx)
  },
  onBeforeItemsPublish: guardAddresses,
  onBeforeItemsUnpublish: (items, ctx) => guardRemoval('unpublish', items, ctx),
  onBeforeItemsDestroy: (items, ctx) => guardRemoval('delete', items, ctx),
})
