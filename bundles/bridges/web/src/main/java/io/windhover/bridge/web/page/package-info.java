/** What the live page and the report share: their files, and the JSON that they draw. */
@NullMarked
package io.windhover.bridge.web.page;

import org.jspecify.annotations.NullMarked;
