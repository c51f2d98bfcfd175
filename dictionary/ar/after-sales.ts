import type { Translation } from '#vetrina/shared/translate'
import type english from '../en/after-sales'

export default {
  'account.buyAgain': 'اشترِ مجددًا',
  'account.boughtAgain': 'منتجات الطلب {name} في سلتك، بأسعار اليوم.',
  'account.notBoughtAgain': 'تعذّرت إضافة {name} مجددًا.',
  'account.storeCredit': 'رصيد المتجر',
  'account.storeCreditHint': 'استخدمه عند الدفع وأنت مسجّل الدخول.',
  'account.manageSubscriptions': 'إدارة الاشتراكات',
  'return.list': 'المرتجعات',
  'return.request': 'طلب إرجاع',
  'return.send': 'إرسال الطلب',
  'return.quantity': 'الكمية',
  'return.reason': 'السبب',
  'return.note': 'ملاحظة (اختياري)',
  'return.fees': 'قد يفرض المتجر رسومًا على الإرجاع.',
  'return.sent': 'أُرسل طلبك. يُرجى انتظار رد المتجر قبل إرجاع أي شيء.',
  'return.nothingChosen': 'اختر الكمية التي تريد إرجاعها.',
  'return.changed': 'تغيّر ما يمكن إرجاعه. يُرجى مراجعة طلبك.',
  'return.REQUESTED': 'قيد المراجعة',
  'return.OPEN': 'قيد التنفيذ',
  'return.DECLINED': 'مرفوض',
  'return.CLOSED': 'مكتمل',
  'return.CANCELED': 'ملغى',
} satisfies Translation<typeof english>
