// Apollo requires this module and we import it. From Node 24 on, Jest fails if both happen while it is still loading.
import 'lru-cache';
