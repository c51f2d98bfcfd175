export default {
  'experiment.arm': 'Arm {arm}',
}
