package io.windhover.bridge.modbus;

import com.ghgande.j2mod.modbus.Modbus;
import com.ghgande.j2mod.modbus.msg.ExceptionResponse;
import com.ghgande.j2mod.modbus.msg.ModbusResponse;
import com.ghgande.j2mod.modbus.msg.ReadInputRegistersRequest;
import com.ghgande.j2mod.modbus.msg.ReadInputRegistersResponse;
import com.ghgande.j2mod.modbus.procimg.InputRegister;
import com.ghgande.j2mod.modbus.procimg.SimpleInputRegister;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Set;

/** Answers the requests on one connection. */
final class Responder {

  private static final int MAX_REGISTERS = 125;
  private static final int MAX_BODY = 254;
  private static final int READ_BODY = 6;
  private static final int NO_SUCH_UNIT = 0x0b;

  /** By these, Modbus TCP addresses whichever device has the IP address. */
  private static final Set<Integer> ANY_UNIT = Set.of(0, 255);

  private final Registers registers;
  private final int unitId;

  Responder(Registers registers, int unitId) {
    this.registers = registers;
    this.unitId = unitId;
  }

  /**
   * Waits for the next request, and returns the frame that answers it.
   *
   * @throws IOException if the client has gone, or does not speak Modbus TCP
   */
  byte[] answer(DataInputStream in) throws IOException {
    int transaction = in.readUnsignedShort();
    int protocol = in.readUnsignedShort();
    int length = in.readUnsignedShort();
    if (protocol != Modbus.DEFAULT_PROTOCOL_ID || length < 2 || length > MAX_BODY) {
      throw new IOException("not a Modbus TCP frame");
    }
    byte[] body = new byte[length];
    in.readFully(body);

    ModbusResponse response = respond(body);
    response.setTransactionID(transaction);
    response.setUnitID(Byte.toUnsignedInt(body[0]));
    ByteArrayOutputStream frame = new ByteArrayOutputStream();
    response.writeTo(new DataOutputStream(frame));
    return frame.toByteArray();
  }

  private ModbusResponse respond(byte[] body) throws IOException {
    int unit = Byte.toUnsignedInt(body[0]);
    int function = Byte.toUnsignedInt(body[1]);
    if (unit != unitId && !ANY_UNIT.contains(unit)) {
      return new ExceptionResponse(function, NO_SUCH_UNIT);
    }
    if (function != Modbus.READ_INPUT_REGISTERS) {
      return new ExceptionResponse(function, Modbus.ILLEGAL_FUNCTION_EXCEPTION);
    }
    if (body.length != READ_BODY) {
      return new ExceptionResponse(function, Modbus.ILLEGAL_VALUE_EXCEPTION);
    }
    ReadInputRegistersRequest request = new ReadInputRegistersRequest();
    request.setHeadless();
    request.readFrom(new DataInputStream(new ByteArrayInputStream(body)));
    if (request.getWordCount() < 1 || request.getWordCount() > MAX_REGISTERS) {
      return new ExceptionResponse(function, Modbus.ILLEGAL_VALUE_EXCEPTION);
    }
    return registers
        .read(request.getReference(), request.getWordCount())
        .map(Responder::values)
        .orElseGet(() -> new ExceptionResponse(function, Modbus.ILLEGAL_ADDRESS_EXCEPTION));
  }

  private static ModbusResponse values(int[] words) {
    return new ReadInputRegistersResponse(
        Arrays.stream(words).mapToObj(SimpleInputRegister::new).toArray(InputRegister[]::new));
  }
}
