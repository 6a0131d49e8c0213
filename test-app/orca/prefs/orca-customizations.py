# Orca's own defaults, but for these.
import orca.settings as settings

settings.speechServerFactory = 'recorder'  # in place of a synthesizer
settings.speechFactoryModules = ['recorder']
settings.enableKeyEcho = False
settings.sayAllOnLoad = False
settings.pageSummaryOnLoad = False
settings.enableBraille = False
settings.enableSound = False
