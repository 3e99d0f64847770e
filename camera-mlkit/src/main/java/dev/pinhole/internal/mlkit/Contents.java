package dev.pinhole.internal.mlkit;

import com.google.zxing.Result;
import com.google.zxing.client.result.AddressBookParsedResult;
import com.google.zxing.client.result.CalendarParsedResult;
import com.google.zxing.client.result.EmailAddressParsedResult;
import com.google.zxing.client.result.GeoParsedResult;
import com.google.zxing.client.result.ParsedResult;
import com.google.zxing.client.result.ResultParser;
import com.google.zxing.client.result.SMSParsedResult;
import com.google.zxing.client.result.TelParsedResult;
import com.google.zxing.client.result.URIParsedResult;
import com.google.zxing.client.result.WifiParsedResult;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a barcode's text means: a link, a network, a contact and so on. ZXing parses most of it. */
record Contents(Type type, String displayValue, @Nullable Value value) {
  /** {@code Barcode.TYPE_*}, with the method that gives each one's value. */
  enum Type {
    CONTACT_INFO(1, "getContactInfo"),
    EMAIL(2, "getEmail"),
    ISBN(3, ""),
    PHONE(4, "getPhone"),
    PRODUCT(5, ""),
    SMS(6, "getSms"),
    TEXT(7, ""),
    URL(8, "getUrl"),
    WIFI(9, "getWifi"),
    GEO(10, "getGeoPoint"),
    CALENDAR_EVENT(11, "getCalendarEvent"),
    DRIVER_LICENSE(12, "getDriverLicense");

    final int code;
    final String getter;

    Type(int code, String getter) {
      this.code = code;
      this.getter = getter;
    }
  }

  /** One of {@code Barcode}'s nested classes, with its constructor's arguments. */
  record Value(String className, List<@Nullable Object> arguments) {}

  private static final Pattern LINK = Pattern.compile("(?i)https?://|www\\.|MEBKM:|URL(TO)?:");
  private static final Pattern LICENSE =
      Pattern.compile("(?s)@.{1,4}(?:ANSI |AAMVA)\\d+(DL|ID)\\d{8}.*?\\1(D[A-Z]{2}.*)");
  private static final Pattern DATE_TIME =
      Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)(?:T(\\d\\d)(\\d\\d)(\\d\\d)(Z)?)?");

  /** The kinds of a phone number, an e-mail address or an address, from 1. */
  private static final List<String> KINDS = List.of("work", "home", "fax", "cell");

  static Contents of(Result result) {
    String text = result.getText();
    Matcher license = LICENSE.matcher(text);
    if (license.matches()) {
      return new Contents(Type.DRIVER_LICENSE, text, license(license.group(1), license.group(2)));
    }
    ParsedResult parsed = ResultParser.parseResult(result);
    // ZXing takes any "word:word" or "a.b" for a link.
    if (parsed instanceof URIParsedResult link && LINK.matcher(text).lookingAt()) {
      return new Contents(
          Type.URL, link.getURI(), value("UrlBookmark", text(link.getTitle()), link.getURI()));
    } else if (parsed instanceof WifiParsedResult wifi) {
      String security = text(wifi.getNetworkEncryption()).toUpperCase(Locale.ROOT);
      int kind = security.equals("WEP") ? 3 : security.matches("WPA.*|SAE") ? 2 : 1;
      String password = text(wifi.getPassword());
      return new Contents(
          Type.WIFI,
          (wifi.getSsid() + " " + password).strip(),
          value("WiFi", wifi.getSsid(), password, kind));
    } else if (parsed instanceof EmailAddressParsedResult mail) {
      String to = first(mail.getTos());
      return new Contents(
          Type.EMAIL, to, value("Email", 0, to, text(mail.getSubject()), text(mail.getBody())));
    } else if (parsed instanceof TelParsedResult phone) {
      return new Contents(Type.PHONE, phone.getNumber(), value("Phone", phone.getNumber(), 0));
    } else if (parsed instanceof SMSParsedResult sms) {
      return new Contents(
          Type.SMS,
          sms.getDisplayResult(),
          value("Sms", text(sms.getBody()), first(sms.getNumbers())));
    } else if (parsed instanceof GeoParsedResult place) {
      return new Contents(
          Type.GEO, text, value("GeoPoint", place.getLatitude(), place.getLongitude()));
    } else if (parsed instanceof AddressBookParsedResult contact) {
      return new Contents(Type.CONTACT_INFO, first(contact.getNames()), contact(contact, text));
    } else if (parsed instanceof CalendarParsedResult event) {
      return new Contents(Type.CALENDAR_EVENT, text(event.getSummary()), event(event, text));
    }
    return switch (parsed.getType()) {
      case ISBN -> new Contents(Type.ISBN, text, null);
      case PRODUCT -> new Contents(Type.PRODUCT, text, null);
      default -> new Contents(Type.TEXT, text, null);
    };
  }

  private static Value contact(AddressBookParsedResult contact, String text) {
    // A vCard has "N:last;first;middle;prefix;suffix", and a MECARD "N:last,first".
    Matcher mecard = Pattern.compile("^MECARD:(?:.*;)?N:([^;]*)").matcher(text);
    String[] name = mecard.find() ? mecard.group(1).split(",", -1) : line(text, "N").split(";", -1);
    return value(
        "ContactInfo",
        value(
            "PersonName",
            first(contact.getNames()),
            text(contact.getPronunciation()),
            at(name, 3),
            at(name, 1),
            at(name, 2),
            at(name, 0),
            at(name, 4)),
        text(contact.getOrg()),
        text(contact.getTitle()),
        each(
            contact.getPhoneNumbers(),
            contact.getPhoneTypes(),
            (number, kind) -> value("Phone", number, kind)),
        each(
            contact.getEmails(),
            contact.getEmailTypes(),
            (address, kind) -> value("Email", kind > 2 ? 0 : kind, address, "", "")),
        contact.getURLs() == null ? List.of() : List.of(contact.getURLs()),
        each(
            contact.getAddresses(),
            contact.getAddressTypes(),
            (lines, kind) -> value("Address", kind > 2 ? 0 : kind, lines.split("\n", -1))));
  }

  private static List<Value> each(
      String @Nullable [] items,
      String @Nullable [] kinds,
      BiFunction<String, Integer, Value> make) {
    return IntStream.range(0, items == null ? 0 : items.length)
        .mapToObj(i -> make.apply(at(items, i), kindOf(at(kinds, i))))
        .toList();
  }

  private static int kindOf(String words) {
    return KINDS.stream()
        .filter(words.toLowerCase(Locale.ROOT)::contains)
        .mapToInt(kind -> KINDS.indexOf(kind) + 1)
        .max()
        .orElse(0);
  }

  private static Value event(CalendarParsedResult event, String text) {
    return value(
        "CalendarEvent",
        text(event.getSummary()),
        text(event.getDescription()),
        text(event.getLocation()),
        text(event.getOrganizer()),
        line(text, "STATUS"),
        dateTime(line(text, "DTSTART")),
        dateTime(line(text, "DTEND")));
  }

  /** A part that is not given is -1. */
  private static @Nullable Value dateTime(String raw) {
    Matcher parts = DATE_TIME.matcher(raw);
    if (!parts.matches()) {
      return null;
    }
    Stream<Integer> numbers =
        IntStream.rangeClosed(1, 6)
            .mapToObj(i -> Integer.valueOf(Objects.requireNonNullElse(parts.group(i), "-1")));
    return value(
        "CalendarDateTime",
        Stream.concat(numbers, Stream.of(parts.group(7) != null, raw)).toArray());
  }

  /** AAMVA's elements, each on a line that starts with its three letters. */
  private static Value license(String documentType, String elements) {
    Stream<String> fields =
        Stream.of(
                "DAC|DCT", "DAD", "DCS|DAB", "DBC", "DAG", "DAI", "DAJ", "DAK", "DAQ", "DBD", "DBA",
                "DBB", "DCG")
            .map(id -> find(elements, "(?m)^(?:" + id + ")(.*)"));
    return value("DriverLicense", Stream.concat(Stream.of(documentType), fields).toArray());
  }

  /** The value of a vCard's or an event's property. */
  private static String line(String text, String property) {
    return find(text, "(?mi)^" + property + "(?:;[^:\\r\\n]*)?:(.*)");
  }

  private static String find(String text, String pattern) {
    Matcher found = Pattern.compile(pattern).matcher(text);
    return found.find() ? found.group(1).strip() : "";
  }

  private static Value value(String className, @Nullable Object... arguments) {
    return new Value(className, Arrays.asList(arguments));
  }

  private static String first(String @Nullable [] items) {
    return at(items, 0);
  }

  private static String at(String @Nullable [] items, int index) {
    return items == null || index >= items.length ? "" : text(items[index]);
  }

  private static String text(@Nullable String optional) {
    return Objects.requireNonNullElse(optional, "");
  }
}
