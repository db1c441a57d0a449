package org.pentad.install.internal;

import java.security.cert.Certificate;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.bouncycastle.openpgp.PGPPublicKey;
import org.eclipse.equinox.p2.core.UIServices;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Answers p2's questions for a user who has agreed on the command line. The consent holds for this run only. */
@NonNullByDefault({})
final class Consent extends UIServices {
    @Override
    public TrustInfo getTrustInfo(Certificate[][] chains, String[] unsigned) {
        return getTrustInfo(chains, List.of(), unsigned);
    }

    @Override
    public TrustInfo getTrustInfo(Certificate[][] chains, Collection<PGPPublicKey> keys, String[] unsigned) {
        List<Certificate> certificates = chains == null
                ? List.of()
                : Arrays.stream(chains).flatMap(Arrays::stream).toList();
        return new TrustInfo(certificates, keys, false, true);
    }

    @Override
    public AuthenticationInfo getUsernamePassword(String location) {
        return AUTHENTICATION_PROMPT_CANCELED;
    }

    @Override
    public AuthenticationInfo getUsernamePassword(String location, AuthenticationInfo previous) {
        return AUTHENTICATION_PROMPT_CANCELED;
    }
}
