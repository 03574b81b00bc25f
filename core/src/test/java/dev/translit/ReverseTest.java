package dev.translit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReverseTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ru    | Moskva                  | Москва
          ru    | borshch                 | борщ
          ru    | Shchuka SHCHUKA         | Щука ЩУКА
          ru    | Novyy Urengoy           | Новый Уренгой
          ru    | Yekaterinburg, Elista   | Екатеринбург, Элиста
          ru    | Grigoryev Tol'yatti     | Григорьев Тольятти
          ru-RU | dom 12, Αθήνα 😀        | дом 12, Αθήνα 😀
          uk    | Kyiv KYIV               | Київ КИЇВ
          uk    | Ukraina Zaporizhzhia    | Україна Запоріжжя
          uk    | Yizhakevych Zghurivka   | Їжакевич Згурівка
          uk    | Lutsk Stryi Mariia      | Луцьк Стрий Марія
          el    | Athina                  | Αθηνα
          el    | Samos SAMOS             | Σαμος ΣΑΜΟΣ
          el    | Psara Loutra Lefkada    | Ψαρα Λουτρα Λευκαδα
          """)
  void restoresTheScript(String lang, String latin, String expected) {
    assertEquals(expected, Translit.reverse(latin, lang));
  }

  @Test
  void everyLatinLetterHasARule() {
    assertEquals(List.of("el", "ru", "uk"), Translit.reverseLangs());
    for (String lang : Translit.reverseLangs()) {
      String reversed =
          Translit.reverse("a b c d e f g h i j k l m n o p q r s t u v w x y z", lang);
      assertTrue(reversed.matches("[^a-z]+"), reversed);
    }
  }

  @Test
  void otherLangsAreRefused() {
    Exception e = assertThrows(IllegalArgumentException.class, () -> Translit.reverse("a", "de"));
    assertTrue(e.getMessage().endsWith("[el, ru, uk]"), e.getMessage());
  }
}
