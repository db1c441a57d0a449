package org.pentad.io.internal.value;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pentad.io.internal.text.Spelling;
import org.pentad.model.values.StepNumber;

/** Step numbers as they are typed: {@code 10}, {@code 0010}, {@code 10.5}, {@code OP10}, {@code 工序1}. */
public final class StepText {
    private static final Pattern NUMBER = Pattern.compile(
            "(?:(?:op|o|operation|step|s|seq|no|工序|第|#)[ .#_-]*(?=\\d++(?![.,]\\d)))?(-?\\d{1,18}(?:[.,]\\d{1,18})?(?:e\\+?0?\\d)?)\\.?道?(?:工序|步)?");

    private StepText() {}

    public static Optional<StepNumber> parse(String typed) {
        Matcher number = NUMBER.matcher(Spelling.fold(typed));
        return number.matches()
                ? StepNumber.tryParse(new BigDecimal(number.group(1).replace(',', '.')).toPlainString())
                : Optional.empty();
    }

    public static boolean isNumber(String typed) {
        return parse(typed).isPresent();
    }
}
